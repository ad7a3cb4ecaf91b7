package io.tuoguan.core.sheet;

import static io.tuoguan.core.message.Messages.say;

import io.tuoguan.core.Fault;
import io.tuoguan.core.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Reads through an .xlsx without keeping any of it, to refuse one that would not fit in memory. */
final class XlsxSizeCheck {
    private final String file;
    private long unpacked;
    private long rows;
    private long cells;

    private XlsxSizeCheck(String file) {
        this.file = file;
    }

    static void of(String file, byte[] bytes) throws IOException {
        XlsxSizeCheck check = new XlsxSizeCheck(file);
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            Ceilings.check(file, parts.size(), Ceilings.PARTS, "parts");
            for (ZipArchiveEntry part : parts) {
                // The sizes that a zip states may be untrue.
                long size = 0;
                try (InputStream in = ZipParts.open(file, zip, part)) {
                    byte[] buffer = new byte[1 << 16];
                    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                        size += read;
                        Ceilings.check(
                                file, check.unpacked + size, Ceilings.UNPACKED, say("core.limit.unpacked-bytes"));
                    }
                }
                check.unpacked += size;
                if (part.getName().endsWith(".xml") || part.getName().endsWith(".rels")) {
                    if (!part.getName().contains("worksheets/")) {
                        Ceilings.check(file, size, Ceilings.BYTES, say("core.limit.part-bytes", part.getName()));
                    }
                    try (InputStream in = zip.getInputStream(part)) {
                        check.walk(in);
                    } catch (XMLStreamException e) {
                        throw new IOException(e.getMessage(), e);
                    }
                }
            }
        }
    }

    private void walk(InputStream part) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(part);
        int depth = 0;
        long text = 0;
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.DTD ->
                    throw Refusal.invalid(Fault.inFile("unreadable-workbook", say("core.xlsx.doctype"), file));
                case XMLStreamConstants.START_ELEMENT -> {
                    text = 0;
                    Ceilings.check(file, ++depth, Ceilings.NESTING, say("core.limit.nesting"));
                    Ceilings.check(file, xml.getLocalName().equals("row") ? ++rows : rows, Ceilings.ROWS, "rows");
                    Ceilings.check(file, xml.getLocalName().equals("c") ? ++cells : cells, Ceilings.CELLS, "cells");
                }
                case XMLStreamConstants.END_ELEMENT -> depth--;
                case XMLStreamConstants.CHARACTERS -> {
                    text += xml.getTextLength();
                    Ceilings.check(file, text, Ceilings.MIB, say("core.limit.cell-characters"));
                }
                default -> {}
            }
        }
    }
}
