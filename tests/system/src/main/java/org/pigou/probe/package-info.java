/**
 * A model for the system tests alone, {@link org.pigou.probe.Probe}, which waits, fails or crashes on request. With it
 * they try the runtime that all services share.
 */
package org.pigou.probe;
