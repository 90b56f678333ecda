/**
 * The {@code pigou} command: a client of the gateway's HTTP API, which can also start and stop a local stack.
 *
 * <p>Start with {@link org.pigou.cli.Pigou}, which lists the subcommands. {@code RunCommand} shows the usual path:
 * {@code RequestDraft} builds a request, {@code GatewayClient} sends it, and {@code RunText} prints the result.
 */
package org.pigou.cli;
