package io.busbar.platform.idempotency;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.io.InputStream;

/** A request whose body was read once, for its hash, and is read again from a copy. */
final class SpooledRequest extends HttpServletRequestWrapper {

    private final InputStream copy;

    SpooledRequest(HttpServletRequest request, InputStream copy) {
        super(request);
        this.copy = copy;
    }

    @Override
    public ServletInputStream getInputStream() {
        return new ServletInputStream() {
            private boolean finished;

            @Override
            public int read() throws IOException {
                return noted(copy.read());
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return noted(copy.read(buffer, offset, length));
            }

            @Override
            public boolean isFinished() {
                return finished;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new IllegalStateException("the body is read by blocking");
            }

            private int noted(int result) {
                finished = result < 0;
                return result;
            }
        };
    }
}
