/** The API's conventions: strict JSON, exact quantities, instants and dates, pages and uploads. */
@NullMarked
package org.commonwatt.platform.web;

import org.jspecify.annotations.NullMarked;
