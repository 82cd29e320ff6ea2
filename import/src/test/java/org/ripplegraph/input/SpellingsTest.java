package org.ripplegraph.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ripplegraph.collection.CsvOutput;
import org.ripplegraph.input.record.ReadOptions;

/** Tables as people and spreadsheets save them. */
class SpellingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time;Magnitude;User ID\r\n0;1.200;7\r\n2,5;30;8\r\n",
        "\uFEFFExport of Monday\n\nsep=,\ntime,magnitude,user_id\n\n0,\"1,200\",7\n,,\n2.5,30,8",
        "\"time\"\t\"magnitude\"\t\"user_id\"\r0\t1200.0\t7.0\r 2.5 \t3e1\t8\r",
        ",time,magnitude,user_id,\n0,0,1200,7,\n1,2.5,30,8,\n",
        "time,magnitude,user_id\n\"1\",0,1200,7\n\"2\",2.5,30,8\n",
        "time,magnitude,user_id,user_id\n"
            + "0,12\u000000,7,7\n"
            + "time,magnitude,user_id,user_id\n"
            + "2.5,30,,8\n"
      })
  void allGiveTheCleanResult(String table) {
    assertThat(Read.of(folder, table).lines())
        .containsExactly(
            "in 7 1970-01-01T00:00:00Z 1200 []", "in:1 8 1970-01-01T00:00:02.500Z 30 >in");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,1.200,7,7 | thousands separator",
        "\"1,200\",5,7,7 | thousands separator",
        "(s),(count),, | not a date",
        "0,5,7,8 | two columns are named 'user_id'",
        "01/02/2024 10:00,5,7,7 | --date-order"
      })
  void whatIsAmbiguousOrCostsTheOriginalStopsWithItsLine(String row, String cause) {
    assertThatThrownBy(() -> Read.of(folder, "time,magnitude,user_id,user_id\n" + row))
        .hasMessageContainingAll("in.dat, line 2", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2020-03-14T15:09:00Z",
        "2020-03-14 16:09:00+01:00",
        "2020-03-14 15:09:00 UTC",
        "2020/3/14 15:09",
        "Sat Mar 14 10:09:00 -0500 2020",
        "Sat, 14 Mar 2020 15:09:00 GMT",
        "March 14, 2020 at 3:09 PM",
        "3/14/20 3:09:00 pm",
        "14/03/2020 15:09",
        "14.03.2020, 15:09:00",
        "14-Mar-2020 15:09:00.000",
        "1584198540",
        "1584198540000"
      })
  void dates(String date) {
    assertThat(Read.of(folder, "tweet_id,user_id,time\n1,7,\"" + date + "\"").lines())
        .containsExactly("1 7 2020-03-14T15:09:00Z -1 []");
  }

  @Test
  void theOrderOfDatesCanBeSaid() {
    Path file = Read.write(folder.resolve("t.csv"), "tweet_id,user_id,time\n1,7,01/02/2024");
    assertThat(Read.of(new ReadOptions(Map.of(), null, true), file).lines().get(0))
        .contains("2024-02-01");
    assertThat(Read.of(new ReadOptions(Map.of(), null, false), file).lines().get(0))
        .contains("2024-01-02");
  }

  @Test
  void aBrokenRowCostsOnlyItself() {
    Read read =
        Read.of(
            folder,
            """
            tweet_id,text,user_id,time,magnitude
            1,"cut off
            2,"whole, and ""quoted""\",7,0,5
            3,too,many,7,0,5
            4,x,7,never,5
            5,x,7,2020-03-34 15:09 EST,5
            6,"two
            lines",7,0,5
            7,x,7\
            """);
    assertThat(read.ids()).containsExactly("2", "6");
    assertThat(read.tweet("2").text()).isEqualTo("whole, and \"quoted\"");
    assertThat(read.messages())
        .contains(
            "line 2: a quoted cell",
            "line 4: the row has 6 cells",
            "line 5: 'never'",
            "line 6: '2020",
            "line 9: the row has 3");
  }

  @Test
  void outputCannotBeAFormula() throws IOException {
    StringWriter text = new StringWriter();
    try (CsvOutput csv = new CsvOutput(text, List.of("a"))) {
      csv.row(Arrays.asList("=1+1", " @x", "-2", -2, null, "a,b"));
    }
    assertThat(text).hasToString("a\n'=1+1,' @x,'-2,-2,,\"a,b\"\n");
  }
}
