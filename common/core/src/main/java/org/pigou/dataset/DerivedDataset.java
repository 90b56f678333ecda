package org.pigou.dataset;

import java.util.List;

/**
 * A table too large for a result, which is stored as a dataset instead.
 *
 * @param chunks at least one, all with the same columns; each may be read only when asked for
 */
public record DerivedDataset(String name, List<Dataset> chunks) {}
