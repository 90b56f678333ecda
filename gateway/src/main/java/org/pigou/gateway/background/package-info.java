/**
 * Work that goes on beside the requests. The one class is {@link org.pigou.gateway.background.Loop}.
 */
package org.pigou.gateway.background;
