/**
 * Sets regressions side by side as a journal does, with standard errors and significance stars. Start at
 * {@link org.pigou.tabular.journal.JournalTable}; {@link org.pigou.tabular.journal.JournalFormat} writes it as text,
 * Markdown or LaTeX.
 */
package org.pigou.tabular.journal;
