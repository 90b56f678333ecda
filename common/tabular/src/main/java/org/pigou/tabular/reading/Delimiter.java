package org.pigou.tabular.reading;

/** What parts the cells of a text file, in order of preference where a file fits several equally. */
enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    PIPE('|'),
    /** Any run of spaces and tabs. */
    BLANKS(' '),
    /** Two spaces or more, or a tab, so that a cell can hold several words. */
    WIDE_BLANKS(' ');

    final char character;

    Delimiter(char character) {
        this.character = character;
    }

    boolean isBlank() {
        return character == ' ';
    }
}
