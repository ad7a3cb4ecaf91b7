package io.tuoguan.core.intake;

import static io.tuoguan.core.intake.Samples.file;
import static io.tuoguan.core.intake.Samples.inspect;
import static io.tuoguan.core.intake.Samples.refusal;
import static io.tuoguan.core.intake.Samples.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrivalTest {

    @Test
    void opensZipsWithinZipsAndLeavesOutWhatSystemsDropBesideFiles() throws IOException {
        Arrival day = zip(
                "day.zip",
                file("行情/价格.csv", "prices"),
                file("__MACOSX/价格.csv", "litter"),
                file("~$open.xlsx", "litter"),
                zip("inner.zip", file("trades.csv", "trades")));

        List<Arrival> files = day.unpacked();

        assertThat(files)
                .extracting(Arrival::path)
                .containsExactly("day.zip/行情/价格.csv", "day.zip/inner.zip/trades.csv");
        assertThat(files.get(1).bytes()).asString(UTF_8).isEqualTo("trades");
    }

    @Test
    void leavesAWorkbookWhole() throws IOException {
        Arrival workbook = zip("book.xlsx", file("[Content_Types].xml", "<Types/>"));

        assertThat(workbook.unpacked()).containsExactly(workbook);
    }

    @Test
    void opensThreeLevelsOfZipsAndRefusesAFourth() throws IOException {
        Arrival three = zip("3.zip", zip("2.zip", zip("1.zip", file("a.csv", "a"))));

        assertThat(three.unpacked()).extracting(Arrival::name).containsExactly("a.csv");
        assertThat(refusal(() -> zip("4.zip", three).unpacked()).code()).isEqualTo("too-large");
    }

    @Test
    void refusesAZipThatIsCutShort() throws IOException {
        byte[] cut = Arrays.copyOf(zip("day.zip", file("a.csv", "a")).bytes(), 40);

        assertThat(refusal(() -> Arrival.of("day.zip", cut).unpacked()).code()).isEqualTo("unreadable-workbook");
    }

    @Test
    void refusesAFileWhoseChecksumInItsZipIsWrong() throws IOException {
        byte[] bytes = zip("day.zip", file("a.csv", "date,currency,rate\n2026-03-03,USD,7.1\n"))
                .bytes();
        // The zip ends with a record of 22 bytes, after the file's entry of 46 bytes and its name.
        int entry = bytes.length - 22 - 46 - "a.csv".length();
        bytes[entry + 16] ^= 1;

        assertThat(refusal(() -> inspect(Arrival.of("day.zip", bytes).unpacked().get(0)))
                        .code())
                .isEqualTo("unreadable-file");
    }

    @Test
    void refusesAFileThatIsPackedWithXzOrZstandard() throws IOException {
        for (String name : List.of("a.csv", "[Content_Types].xml")) {
            for (byte method : new byte[] {20, 93, 95}) {
                byte[] bytes = zip("day.zip", file(name, "a")).bytes();
                // The method stands 10 bytes into the file's entry.
                bytes[bytes.length - 22 - 46 - name.length() + 10] = method;

                assertThat(refusal(() -> inspect(
                                        Arrival.of("day.zip", bytes).unpacked().get(0)))
                                .message())
                        .contains(name + " is packed with XZ or Zstandard");
            }
        }
    }

    @Test
    void listsAFolderUnderItsOwnName(@TempDir Path temp) throws IOException {
        Path day = Files.createDirectories(temp.resolve("day/990001")).getParent();
        for (String name : List.of("prices.csv", "990001/trades.csv", ".DS_Store", "Thumbs.db")) {
            Files.writeString(day.resolve(name), name);
        }

        assertThat(Arrival.at(day))
                .extracting(Arrival::path)
                .containsExactly("day/990001/trades.csv", "day/prices.csv");
        assertThat(refusal(() -> Arrival.at(day.resolve("absent"))).code()).isEqualTo("missing-file");
    }
}
