/** What the HTTP APIs share: parameters, paging and problem documents. */
@NullMarked
package io.busbar.platform.web;

import org.jspecify.annotations.NullMarked;
