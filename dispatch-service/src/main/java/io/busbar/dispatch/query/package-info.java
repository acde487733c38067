/** What can be asked of dispatch: the API, the console and the command line all ask here. */
@NullMarked
package io.busbar.dispatch.query;

import org.jspecify.annotations.NullMarked;
