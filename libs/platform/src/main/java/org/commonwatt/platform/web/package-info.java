/** The API's conventions: strict requests, pages, statuses, and a fair share of the server for each community. */
@NullMarked
package org.commonwatt.platform.web;

import org.jspecify.annotations.NullMarked;
