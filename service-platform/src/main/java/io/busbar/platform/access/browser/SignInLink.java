package io.busbar.platform.access.browser;

import java.time.Instant;

/**
 * Signs one browser in, once.
 *
 * @param path to be put after the server's address
 */
public record SignInLink(String path, Instant expires) {}
