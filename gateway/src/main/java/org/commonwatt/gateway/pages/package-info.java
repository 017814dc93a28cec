/** Serves the web pages, which are static files that use the public API. */
@NullMarked
package org.commonwatt.gateway.pages;

import org.jspecify.annotations.NullMarked;
