/**
 * Declares a model's parameters, and binds a request's values to them. The JSON Schema, validation, help and web form
 * all derive from one annotated record.
 *
 * <p>To write a model, start with {@link org.pigou.parameter.Parameter} and {@link org.pigou.parameter.Group}.
 * {@link org.pigou.parameter.Parameters} does the binding, and {@link org.pigou.parameter.SchemaCheck} the validation.
 */
package org.pigou.parameter;
