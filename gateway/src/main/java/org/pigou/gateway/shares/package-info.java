/**
 * What one caller may take of a gateway: connections, threads and memory. Start at
 * {@link org.pigou.gateway.shares.Shares}, which lets each request in.
 */
package org.pigou.gateway.shares;
