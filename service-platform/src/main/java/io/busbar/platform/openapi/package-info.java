/** Each service's OpenAPI document, made on request from the routes that are really served. */
@NullMarked
package io.busbar.platform.openapi;

import org.jspecify.annotations.NullMarked;
