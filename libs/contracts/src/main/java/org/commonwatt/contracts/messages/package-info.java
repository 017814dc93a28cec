/** Sentences as data, a key and typed values, so that they can be worded in any language. */
@NullMarked
package org.commonwatt.contracts.messages;

import org.jspecify.annotations.NullMarked;
