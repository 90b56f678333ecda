package org.pigou.reproduce;

import java.util.List;

/** A paper's table, typed in as lines of cells between spaces. The cells stay text, since their digits give the tolerance. */
final class PublishedTable {
    private PublishedTable() {}

    static List<List<String>> rows(String table) {
        return table.lines().map(line -> List.of(line.strip().split(" +", -1))).toList();
    }
}
