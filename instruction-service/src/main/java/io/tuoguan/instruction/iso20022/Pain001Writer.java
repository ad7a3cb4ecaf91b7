package io.tuoguan.instruction.iso20022;

import static java.util.Objects.requireNonNullElse;

import io.tuoguan.core.Names;
import io.tuoguan.core.terms.InstructionKind;
import io.tuoguan.instruction.domain.amount.BankCodes;
import io.tuoguan.instruction.domain.cash.Account;
import io.tuoguan.instruction.domain.instruction.Instruction;
import io.tuoguan.instruction.domain.instruction.Request;
import java.io.StringWriter;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes one payment as an ISO 20022 customer credit transfer, pain.001.001.09. */
public final class Pain001Writer {

    private static final String NAMESPACE = "urn:iso:std:iso:20022:tech:xsd:pain.001.001.09";
    private static final int LONGEST_TEXT = 140;

    private final XMLStreamWriter xml;
    private final List<String> open = new ArrayList<>();

    private Pain001Writer(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** The end-to-end id is the same at every attempt, so that a bank can tell a repeat. */
    public static String write(Instruction instruction, Account.Opening payer, OffsetDateTime now) {
        payer.requireUsableNumber();
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("Document");
            xml.writeDefaultNamespace(NAMESPACE);
            xml.writeStartElement("CstmrCdtTrfInitn");
            new Pain001Writer(xml).payment(instruction, payer, now);
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text.toString();
    }

    private void payment(Instruction instruction, Account.Opening payer, OffsetDateTime now) throws XMLStreamException {
        Request request = instruction.request();
        String id = instruction.endToEndId();
        put("GrpHdr/MsgId", id + "-" + instruction.banking().dispatches());
        put("GrpHdr/CreDtTm", now.truncatedTo(ChronoUnit.SECONDS).format(DateTimeFormatter.ISO_OFFSET_DATE_TIME));
        put("GrpHdr/NbOfTxs", "1");
        put("GrpHdr/CtrlSum", request.money().toString());
        put("GrpHdr/InitgPty/Nm", payer.bank());
        put("PmtInf/PmtInfId", id);
        put("PmtInf/PmtMtd", "TRF");
        put(
                "PmtInf/ReqdExctnDt/Dt",
                Collections.max(List.of(instruction.payDate(), now.toLocalDate()))
                        .toString());
        put("PmtInf/Dbtr/Nm", payer.name());
        put("PmtInf/DbtrAcct/Id/Othr/Id", Names.squeeze(payer.number()));
        put("PmtInf/DbtrAcct/Ccy", request.currency());
        agent("PmtInf/DbtrAgt/FinInstnId/", payer.bank(), requireNonNullElse(payer.bankCode(), ""));
        String transfer = "PmtInf/CdtTrfTxInf/";
        put(transfer + "PmtId/EndToEndId", id);
        boolean exchange = request.kind() == InstructionKind.CURRENCY_EXCHANGE;
        enter(transfer + (exchange ? "Amt/EqvtAmt/Amt" : "Amt/InstdAmt"));
        xml.writeAttribute("Ccy", request.currency());
        xml.writeCharacters(request.money().toString());
        if (exchange) {
            put(transfer + "Amt/EqvtAmt/CcyOfTrf", request.toCurrency());
        }
        agent(transfer + "CdtrAgt/FinInstnId/", request.payeeBank(), request.payeeBankCode());
        put(transfer + "Cdtr/Nm", request.payeeName());
        put(transfer + "CdtrAcct/Id/Othr/Id", request.payeeAccount());
        put(transfer + "RmtInf/Ustrd", request.purpose());
    }

    private void agent(String path, String name, String code) throws XMLStreamException {
        if (BankCodes.isCnaps(code)) {
            put(path + "ClrSysMmbId/ClrSysId/Cd", "CNAPS");
            put(path + "ClrSysMmbId/MmbId", code);
        } else if (BankCodes.isBic(code)) {
            put(path + "BICFI", code);
        }
        put(path + "Nm", name);
    }

    private void put(String path, String text) throws XMLStreamException {
        enter(path);
        xml.writeCharacters(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }

    /** Closes and opens elements so that {@code path} is the one that is open. */
    private void enter(String path) throws XMLStreamException {
        List<String> names = List.of(path.split("/", -1));
        while (open.size() > names.size() || !open.equals(names.subList(0, open.size()))) {
            xml.writeEndElement();
            open.remove(open.size() - 1);
        }
        for (String name : names.subList(open.size(), names.size())) {
            xml.writeStartElement(name);
            open.add(name);
        }
    }
}
