/**
 * Difference in differences: what did a reform or a treatment do? For one group that is treated at one time, start at
 * {@link org.pigou.econometrics.reform.DonaldLang} or {@link org.pigou.econometrics.reform.EventStudy}, which share
 * {@code GapRegression}. For units that are treated from different dates, start at {@link
 * org.pigou.econometrics.reform.StaggeredDid}.
 */
package org.pigou.econometrics.reform;
