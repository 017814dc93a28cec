package org.commonwatt.market.core.check;

import java.nio.ByteBuffer;

/**
 * What each load of a network was set to: enough to solve that snapshot again.
 *
 * @param voltAmperes the watts and the vars of each load in turn; not a number where the model's own power stands
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Loading(float[] voltAmperes) {

    public static Loading of(byte[] bytes) {
        float[] values = new float[bytes.length / Float.BYTES];
        ByteBuffer.wrap(bytes).asFloatBuffer().get(values);
        return new Loading(values);
    }

    public byte[] bytes() {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * voltAmperes.length);
        bytes.asFloatBuffer().put(voltAmperes);
        return bytes.array();
    }
}
