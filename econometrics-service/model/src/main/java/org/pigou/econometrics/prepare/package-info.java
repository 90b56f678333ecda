/**
 * From the files that people download to a panel, by the verbs of R's tidyverse. Start at {@link
 * org.pigou.econometrics.prepare.Prepare}. Each verb has a class of its name, which turns one {@code Worktable} into the
 * next. A verb moves row numbers and not cells, so a column that no step uses is never read.
 */
package org.pigou.econometrics.prepare;
