/**
 * The models that workers have announced, and which of them a live worker offers. They are stored, so runs are accepted
 * while a service is down. Start at {@link org.pigou.gateway.catalogue.Catalogue}.
 */
package org.pigou.gateway.catalogue;
