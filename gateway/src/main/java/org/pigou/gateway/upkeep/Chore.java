package org.pigou.gateway.upkeep;

/** Work that every gateway does now and then. Two at once do no harm. */
interface Chore {
    void run() throws Exception;
}
