package org.commonwatt.market.networks.flexibility;

import org.commonwatt.market.core.check.Instruction;
import org.commonwatt.platform.documents.DocumentTable;
import org.commonwatt.platform.documents.Register;
import org.springframework.stereotype.Component;

/** The DSO's instructions. */
@Component
public class Instructions extends Register<Instruction> {

    Instructions(DocumentTable table) {
        super(table, "instruction", Instruction.class);
    }
}
