package io.tuoguan.client;

import static io.tuoguan.core.message.Messages.say;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.tuoguan.contract.call.Call;
import io.tuoguan.contract.call.DistributionCalls;
import io.tuoguan.contract.call.ValuationCalls;
import io.tuoguan.contract.model.RecordPageJson;
import io.tuoguan.contract.model.RegisterStateJson;
import io.tuoguan.core.Refusal;
import java.io.IOException;
import java.time.LocalDate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes a fund on its way to another custodian. It is a stored format: a zip of valuation's handover, and of the
 * register in parts.
 */
public final class HandoverZip {
    public static final String BOOKS = "books.json";

    /** How the name of each part of the register begins. */
    public static final String HOLDERS = "holders-";

    private static final int ROWS_OF_A_PART = 1000;

    /** Returns only once the register has heard of the fund's last close. */
    public interface Delivered<X extends Exception> {
        void require() throws X;
    }

    private HandoverZip() {}

    /** Returns the day that it is of. */
    public static <X extends Exception> LocalDate write(
            Client<X> client, String fund, Delivered<X> delivered, ZipOutputStream zip) throws X, IOException {
        LocalDate day = client.send(ValuationCalls.getFund(fund)).getClosedThrough();
        zip.putNextEntry(new ZipEntry(BOOKS));
        zip.write(client.send(ValuationCalls.getHandover(fund)));
        delivered.require();
        if (client.send(DistributionCalls.getRegister(fund)).getStatus() == RegisterStateJson.StatusEnum.OPEN) {
            writeRegister(client, fund, zip);
        }
        if (!day.equals(client.send(ValuationCalls.getFund(fund)).getClosedThrough())) {
            throw Refusal.conflict("fund-changed", say("cli.handover.day-closed"));
        }
        return day;
    }

    /** Each page of the register becomes one part, so that no more than a page is held. */
    private static <X extends Exception> void writeRegister(Client<X> client, String fund, ZipOutputStream zip)
            throws X, IOException {
        Call<RecordPageJson> register = DistributionCalls.listRegisterRows(fund).limit(ROWS_OF_A_PART);
        int parts = 0;
        String cursor = "";
        do {
            Slice<String> rows = client.page(register, RecordPageJson::getItems, cursor);
            if (!rows.items().isEmpty()) {
                parts++;
                zip.putNextEntry(new ZipEntry(HOLDERS + parts + ".json"));
                zip.write(("[" + String.join(",\n", rows.items()) + "]").getBytes(UTF_8));
            }
            cursor = rows.next();
        } while (!cursor.isEmpty());
    }
}
