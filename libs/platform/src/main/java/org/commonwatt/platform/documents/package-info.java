/** Small versioned documents, such as settings. Each service keeps its own in a table of its own. */
@NullMarked
package org.commonwatt.platform.documents;

import org.jspecify.annotations.NullMarked;
