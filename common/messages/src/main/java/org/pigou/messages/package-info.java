/**
 * What the gateway and the workers exchange. The gateway sends a {@link org.pigou.messages.Job}, and a worker answers
 * with {@link org.pigou.messages.Update}s, on the {@link org.pigou.messages.Topics}; start with those three. Their JSON
 * is stored and crosses versions, so its names never change.
 */
package org.pigou.messages;
