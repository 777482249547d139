package org.rholent.convert.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rholent.io.InputException;

class TableTest {
    @TempDir
    Path temp;

    private Table read(String text) throws Exception {
        return Table.read(Files.writeString(temp.resolve("t.csv"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rise speed,time,\n1.5,0,\n2.5,1,\n",
                "\uFEFFtime;rise speed\r\n0;1.5\r\n\r\n1;2.5\r\n;\r\n",
                "time\trise speed\n0\t1.5\n1\t2.5",
                "\"time\", \"rise speed\"\n\"0\", \"1.5\"\n1, 25e-1\n",
                "# Forces\n# Time   \trise speed\n0  \t1.5\n1  \t2.5\n",
                "# time,rise speed\n0,1.5\n1,2.5\n",
                "T \"rise speed\" t\n300 1.5 0\n310 2.5 1\n",
                "time,rise speed\n0,1.5\n0.5,\n1,2.5\n"
            })
    void spellingsOfOneTable(String text) throws Exception {
        Table table = read(text);
        assertThat(table.numeric("rise speed").over(table.time())).hasToString("{0.0=1.5, 1.0=2.5}");
    }

    @Test
    void utf16IsRead() throws Exception {
        Path file = Files.writeString(temp.resolve("t.csv"), "time,ρ\n0,2\n", StandardCharsets.UTF_16);
        assertThat(Table.read(file).numeric("ρ").numbers()).containsExactly(2.0);
    }

    @Test
    void vectorsOfProbesBecomeColumns() throws Exception {
        Table table = read("# Probe 0 (0 0 0)\n# Probe 1 (1 0 0)\n#  Probe 0 1\n#  Time\n 0.1  (1 2 3)  (4 5 6)\n");
        assertThat(table.columns())
                .map(Table.Column::name)
                .containsExactly("Time", "0_x", "0_y", "0_z", "1_x", "1_y", "1_z");
        assertThat(table.numeric("1_y").numbers()).containsExactly(5.0);
    }

    @Test
    void columnsWithoutAHeaderAreNumbered() throws Exception {
        Table table = read(" 0.1 7\n 0.2 8\n");
        assertThat(table.numeric("2").over(table.time())).hasToString("{0.1=7.0, 0.2=8.0}");
    }

    @Test
    void doubtfulRowsAreRefusedWithTheirLine() {
        assertThatThrownBy(() -> read("time;u\n0;1\n1;2,5\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t.csv:3", "decimal comma");
        assertThatThrownBy(() -> read("time,u,v\n0,1,2\n1,2\n"))
                .hasMessageContainingAll("t.csv:3", "2 values for 3 columns");
        assertThatThrownBy(() -> read("time,u\n0,1\n1,1.O\n")).hasMessageContainingAll("t.csv:3", "1.O");
        assertThatThrownBy(() -> read("time,u,u\n0,1,2\n")).hasMessageContaining("two columns");
    }
}
