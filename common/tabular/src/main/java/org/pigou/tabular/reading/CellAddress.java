package org.pigou.tabular.reading;

import java.io.IOException;

/** A place in a sheet, such as B7: its column from 0, and its row from 1. */
record CellAddress(int column, long row) {
    /** Up to ZZZZZZ, which no limit on columns reaches and an int still holds. */
    private static final int MOST_LETTERS = 6;

    static CellAddress of(String address) throws IOException {
        String plain = address.replace("$", "");
        int letters = 0;
        int column = 0;
        for (; letters < plain.length() && plain.charAt(letters) > '9'; letters++) {
            int letter = Character.toUpperCase(plain.charAt(letters)) - 'A';
            if (letter < 0 || letter >= 26 || letters == MOST_LETTERS) {
                throw new IOException("No address of a cell");
            }
            column = 26 * column + letter + 1;
        }
        return new CellAddress(
                column - 1, letters == plain.length() ? 0 : Long.parseLong(plain, letters, plain.length(), 10));
    }
}
