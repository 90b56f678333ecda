/**
 * What all routes share: errors, paging, downloads, headers for browsers, and the bound on memory for requests. A route
 * refuses a request by throwing {@link org.pigou.gateway.http.Refusal}; start at {@link org.pigou.gateway.http.Problems},
 * which answers it.
 */
package org.pigou.gateway.http;
