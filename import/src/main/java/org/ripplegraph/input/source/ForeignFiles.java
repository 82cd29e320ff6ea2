package org.ripplegraph.input.source;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ripplegraph.input.record.Messages;

/** The kinds of file that are known and cannot be read, each with the line that converts it. */
final class ForeignFiles {
  /** {@code start} is a pattern for the first bytes, and {@code line} has the file as FILE. */
  private record Foreign(Pattern start, String what, String line) {
    Foreign(String start, String what, String line) {
      this(Pattern.compile(start, Pattern.DOTALL), what, line);
    }
  }

  private static final List<Foreign> KINDS =
      List.of(
          new Foreign(
              "\\x80[\\x02-\\x05][\\x95c\\]}(]",
              "a Python pickle, which can run code when it is opened",
              pandas("read_pickle(sys.argv[1])")),
          new Foreign(
              "ARROW1|FEA1", "a Feather or Arrow file", pandas("read_feather(sys.argv[1])")),
          new Foreign("\\x89HDF", "an HDF5 file", pandas("read_hdf(sys.argv[1])")),
          new Foreign("ORC[\\x00-\\x20]", "an ORC file", pandas("read_orc(sys.argv[1])")),
          new Foreign(
              "<stata_dta>|[q-s][\\x01\\x02]\\x01\\x00",
              "a Stata file",
              pandas("read_stata(sys.argv[1])")),
          new Foreign("\\$FL[23]", "an SPSS file", pandas("read_spss(sys.argv[1])")),
          new Foreign(
              "RD[XAB][23]\\n",
              "an R workspace",
              "Rscript -e 'saveRDS(get(load(commandArgs(TRUE))[1]), \"posts.rds\")' FILE"),
          new Foreign(
              "A\\n[23]\\n\\d{6}\\n|B\\n[\\x02\\x03]\\x00{3}",
              "an .rds file that was not saved in R's usual way",
              "Rscript -e 'saveRDS(readRDS(commandArgs(TRUE)), \"posts.rds\")' FILE"),
          new Foreign(
              "\\xD0\\xCF\\x11\\xE0",
              "an old .xls workbook, or one with a password",
              "soffice --convert-to xlsx FILE"),
          new Foreign(
              "PK.{28}mimetypeapplication/vnd\\.oasis\\.opendocument\\.spreadsheet",
              "an OpenDocument spreadsheet",
              "soffice --convert-to xlsx FILE"),
          new Foreign(
              ".{8}DUCK[\\x00-\\x7F]\\x00{7}",
              "a DuckDB database", "duckdb FILE \"EXPORT DATABASE 'posts' (FORMAT parquet)\""),
          new Foreign("Obj\\x01", "an Avro file", "fastavro FILE > posts.jsonl"),
          new Foreign(
              ".{3}\\x00[\\x01\\x02\\x07\\x10\\x12]_id\\x00",
              "MongoDB's BSON", "bsondump FILE > posts.jsonl"),
          new Foreign("7z\\xBC\\xAF", "a 7-Zip archive", "7z x FILE"),
          new Foreign("Rar!\\x1A", "a RAR archive", "unrar x FILE"));

  private ForeignFiles() {}

  private static String pandas(String reader) {
    return "python3 -c 'import sys, pandas; pandas." + reader + ".to_csv(\"posts.csv\")' FILE";
  }

  /** What a file that starts like this is, and what to do; null if it is none of these. */
  static @Nullable String describe(String name, byte[] head) {
    String start = new String(head, 0, Math.min(head.length, 100), StandardCharsets.ISO_8859_1);
    String file = Messages.forShell(name.substring(name.lastIndexOf('!') + 1));
    return KINDS.stream()
        .filter(kind -> kind.start.matcher(start).lookingAt())
        .map(kind -> kind.what + ". This converts it: " + kind.line.replace("FILE", file))
        .findFirst()
        .orElse(null);
  }
}
