package org.pigou.gateway.shares;

import io.quarkus.runtime.BlockingOperationControl;
import io.vertx.ext.web.RoutingContext;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Keeps a request's {@link Ticket} while its route holds a thread. It is made before the beans that have settings. */
class RouteFilter {
    @ServerRequestFilter
    void holdTicket(ResteasyReactiveContainerRequestContext request, RoutingContext context) {
        if (BlockingOperationControl.isBlockingAllowed()) {
            Ticket ticket = context.get(Shares.TICKET);
            ticket.beginWork();
            ((ResteasyReactiveRequestContext) request.getServerRequestContext())
                    .registerCompletionCallback(failure -> ticket.endWork());
        }
    }
}
