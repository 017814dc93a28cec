package org.commonwatt.powerflow.formats.opendss;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonwatt.files.BadValueException;
import org.commonwatt.powerflow.model.Network;

/** The classes of object that shape a circuit, each with its properties in OpenDSS's order, on which unnamed and shortened ones depend. */
enum DssClass {
    VSOURCE(
            "bus1 basekv pu angle frequency phases mvasc3 mvasc1 x1r1 x0r0 isc3 isc1 r1 x1 r0 x0 scantype sequence bus2 z1 z0 z2 puz1 puz0 puz2 basemva"
                    + " yearly daily duty model puzideal spectrum"),
    LINECODE(
            "nphases r1 x1 r0 x0 c1 c0 units rmatrix xmatrix cmatrix basefreq normamps emergamps faultrate pctperm repair kron rg xg rho neutral b1 b0"
                    + " seasons ratings linetype"),
    LINE(
            "bus1 bus2 linecode length phases r1 x1 r0 x0 c1 c0 rmatrix xmatrix cmatrix switch rg xg rho geometry units spacing wires earthmodel cncables"
                    + " tscables b1 b0 seasons ratings linetype epsrmedium heightoffset heightunit conductors normamps emergamps faultrate pctperm repair"),
    XFMRCODE(
            "phases windings wdg conn kv kva tap %r rneut xneut conns kvs kvas taps xhl xht xlt xscarray thermal n m flrise hsrise %loadloss %noloadloss"
                    + " normhkva emerghkva maxtap mintap numtaps %imag ppm_antifloat %rs x12 x13 x23 rdcohms seasons ratings"),
    TRANSFORMER(
            "phases windings wdg bus conn kv kva tap %r rneut xneut buses conns kvs kvas taps xhl xht xlt xscarray thermal n m flrise hsrise %loadloss"
                    + " %noloadloss normhkva emerghkva sub maxtap mintap numtaps subname %imag ppm_antifloat %rs bank xfmrcode xrconst x12 x13 x23 leadlag"
                    + " wdgcurrents core rdcohms seasons ratings normamps emergamps faultrate pctperm repair"),
    CAPACITOR(
            "bus1 bus2 phases kvar kv conn cmatrix cuf r xl harm numsteps states normamps emergamps faultrate pctperm repair"),
    REACTOR(
            "bus1 bus2 phases kvar kv conn rmatrix xmatrix parallel r x rp z1 z2 z0 z rcurve lcurve lmh normamps emergamps faultrate pctperm repair"),
    LOAD(
            "phases bus1 kv kw pf model yearly daily duty growth conn kvar rneut xneut status class vminpu vmaxpu vminnorm vminemerg xfkva allocationfactor kva"
                    + " %mean %stddev cvrwatts cvrvars kwh kwhdays cfactor cvrcurve numcust zipv %seriesrl relweight vlowpu puxharm xrharm spectrum"),
    GENERATOR(
            "phases bus1 kv kw pf kvar model vminpu vmaxpu yearly daily duty dispmode dispvalue conn status class vpu maxkvar minkvar pvfactor forceon"
                    + " kva mva xd xdp xdpp h d usermodel userdata shaftmodel shaftdata dutystart debugtrace balanced xrdp usefuel fuelkwh %fuel %reserve refuel"
                    + " dynamiceq dynout rneut xneut spectrum"),
    PVSYSTEM(
            "phases bus1 kv irradiance pmpp %pmpp temperature pf conn kvar kva %cutin %cutout effcurve p-tcurve %r %x model vminpu vmaxpu balanced"
                    + " limitcurrent yearly daily duty tyearly tdaily tduty class usermodel userdata debugtrace varfollowinverter dutystart wattpriority pfpriority"
                    + " %pminnovars %pminkvarmax kvarmax kvarmaxabs kvarlimit pctpmpp kvdc kp pitol safevoltage safemode dynamiceq dynout controlmode amplimit"
                    + " amplimitgain spectrum"),
    STORAGE(
            "phases bus1 kv conn kw kvar pf kva %cutin %cutout effcurve varfollowinverter kvarmax kvarmaxabs wattpriority pfpriority %pminnovars"
                    + " %pminkvarmax kwrated %kwrated kwhrated kwhstored %stored %reserve state %discharge %charge %effcharge %effdischarge %idlingkw %idlingkvar %r"
                    + " %x model vminpu vmaxpu balanced limitcurrent yearly daily duty dispmode dischargetrigger chargetrigger timechargetrig class dynadll"
                    + " dynadata usermodel userdata debugtrace kvdc kp pitol safevoltage safemode dynamiceq dynout controlmode amplimit amplimitgain spectrum");

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<String> properties;

    DssClass(String own) {
        properties = List.of((own + " basefreq enabled like").split(" ", -1));
    }

    static Optional<DssClass> named(String name) {
        return Stream.of(values())
                .filter(type -> type.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The property that a name is, or else starts. With no name it is the one after {@code previous}. */
    String property(String name, String previous) {
        if (name.isEmpty() && properties.indexOf(previous) + 1 < properties.size()) {
            return properties.get(properties.indexOf(previous) + 1);
        }
        return properties.contains(name)
                ? name
                : properties.stream()
                        .filter(property -> !name.isEmpty() && property.startsWith(name))
                        .findFirst()
                        .orElseThrow(() -> new BadValueException(
                                "a " + Network.key(name()) + " has no property " + BadValueException.quote(name)));
    }
}
