/** One OpenAPI document for all four services. */
@NullMarked
package org.commonwatt.gateway.docs;

import org.jspecify.annotations.NullMarked;
