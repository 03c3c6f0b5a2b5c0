package org.yaccls.server.lsp;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The phases of a session, and what the specification says of requests outside the middle one. */
final class Lifecycle {
    private enum Phase {
        NEW,
        RUNNING,
        SHUT_DOWN
    }

    private volatile Phase phase = Phase.NEW;

    void initialize() {
        if (phase != Phase.NEW) {
            throw error(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
        }
        phase = Phase.RUNNING;
    }

    void shutDown() {
        requireRunning();
        phase = Phase.SHUT_DOWN;
    }

    boolean isRunning() {
        return phase == Phase.RUNNING;
    }

    int exitCode() {
        return phase == Phase.SHUT_DOWN ? 0 : 1;
    }

    void requireRunning() {
        if (phase == Phase.NEW) {
            throw error(ResponseErrorCode.ServerNotInitialized, "The server is not initialized yet.");
        }
        if (phase == Phase.SHUT_DOWN) {
            throw error(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
        }
    }

    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }
}
