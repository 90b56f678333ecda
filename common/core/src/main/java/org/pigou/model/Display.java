package org.pigou.model;

import java.util.List;

/**
 * How a model shows itself on the web page.
 *
 * @param leading the few parameters that a form puts first, after those that are required
 */
public record Display(List<String> leading, List<Chart> charts) {
    public static final Display PLAIN = new Display(List.of(), List.of());
}
