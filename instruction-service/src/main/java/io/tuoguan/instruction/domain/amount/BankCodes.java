package io.tuoguan.instruction.domain.amount;

/** Codes of banks in the payment system (CNAPS 行号), and BICs. */
public final class BankCodes {

    private BankCodes() {}

    public static boolean isCnaps(String code) {
        return code.matches("[0-9]{12}");
    }

    public static boolean isBic(String code) {
        return code.matches("[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?");
    }

    /** ISO 7064 MOD 11,10. A few codes in real use do not fit it, so a miss is only a warning. */
    public static boolean checkDigitFits(String code) {
        int product = 10;
        for (int i = 0; i < code.length() - 1; i++) {
            int sum = (product + code.charAt(i) - '0') % 10;
            product = (sum == 0 ? 10 : sum) * 2 % 11;
        }
        return (product + code.charAt(code.length() - 1) - '0') % 10 == 1;
    }
}
