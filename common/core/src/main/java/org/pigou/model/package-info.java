/**
 * What every model is: a record of parameters, and a function from it to a result. Nothing here knows how requests
 * arrive or where results go.
 *
 * <p>Start with {@link org.pigou.model.Model}, then {@link org.pigou.model.Result}. Outputs are declared as
 * {@link org.pigou.model.Reading}s; parameters are declared with the annotations of {@link org.pigou.parameter}.
 */
package org.pigou.model;
