/**
 * Damage functions: the share of gross output that warming destroys, with its exact derivative. {@link
 * org.pigou.economy.damage.DamageFunction} holds the forms, and the ways to combine them.
 */
package org.pigou.economy.damage;
