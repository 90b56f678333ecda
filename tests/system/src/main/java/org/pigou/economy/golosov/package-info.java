/**
 * The model of docs/developing/adding-a-model.md, {@link org.pigou.economy.golosov.GolosovTax}. It is compiled and run
 * here, so that the page stays true.
 */
package org.pigou.economy.golosov;
