/**
 * Who is calling: a user with an API key or an OpenID Connect token, or a worker. Start at {@code Authenticator}, which
 * sees every request first. Routes then ask {@link org.pigou.gateway.access.Caller} for the user.
 */
package org.pigou.gateway.access;
