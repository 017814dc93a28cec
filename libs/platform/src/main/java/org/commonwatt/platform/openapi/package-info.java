/** Makes each service's OpenAPI document say what the service really takes and gives. */
@NullMarked
package org.commonwatt.platform.openapi;

import org.jspecify.annotations.NullMarked;
