/**
 * Users take turns at the workers. The one class is {@link org.pigou.gateway.turns.Turns}.
 */
package org.pigou.gateway.turns;
