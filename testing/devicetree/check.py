# SPDX-License-Identifier: GPL-2.0
"""Usage: check.py WORK DTB...

WORK holds the compiled overlays, and takes what the checks make.
"""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import yaml  # type: ignore

from attach import attach_faults
from cases import (BACKLIGHT, BAD, BAD_BOARDS, BOARD_DEFAULTS, CONFIGS, DATA, DEFAULTS, ENABLE,
                   GOOD, GOOD_BOARDS, GPIO, I2C, RESET, SPI, Changes, Panel)
from tree import STRINGS, Properties, Tree

TOP = Path(__file__).resolve().parents[2]
BINDINGS = TOP / "dt-bindings"
BINDING_FILES = sorted(BINDINGS.glob("auxdisplay/*.yaml"))
WORK = Path(sys.argv[1])
SCHEMA = WORK / "schema.json"

# The values of brcm,function and brcm,pull.
INPUT, OUTPUT, PULL_DOWN = 0, 1, 1

BOARD = """/dts-v1/;
/ {
    gpio: gpio { gpio-controller; #gpio-cells = <2>; };
    backlight: reg_5v0: other: other { };
    %s
};
"""

# What Raspberry Pi's own trees have of SPI0, and mainline's lack.
SPI0 = """/dts-v1/;
/plugin/;
&{/} {
    spi0: spi {
        #address-cells = <1>; #size-cells = <0>; status = "disabled";
        spidev0: spidev@0 { reg = <0>; };
        spidev1: spidev@1 { reg = <1>; };
    };
};
"""

failed = False


def report(sentence: str, faults: list[str]) -> None:
    global failed
    failed |= bool(faults)
    print("not ok" if faults else "ok", sentence)
    for line in "\n".join(faults).splitlines():
        print("#", line)


def run(*command: str | Path) -> str:
    """What a command printed; a failure counts as having printed something."""
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    return done.stdout + (f"exit status {done.returncode}" if done.returncode else "")


def validate(trees: list[Path]) -> dict[Path, list[str]]:
    """The binding's complaints. dt-validate is slow to start, so it gets all at once."""
    output = run("dt-validate", "-s", SCHEMA, "-l", "/auxdisplay/", *trees)
    complaints: dict[Path, list[str]] = {tree: [] for tree in trees}
    for complaint in filter(None, re.split(r"\n(?!\s)", output)):
        culprit = Path(complaint.split(":")[0])
        if culprit not in complaints:
            sys.exit(f"dt-validate failed: {output}")
        complaints[culprit].append(complaint)
    return complaints


def changed(node: Properties, changes: Changes) -> Properties:
    merged = dict([*node.items(), *changes.items()])
    return {name: value for name, value in merged.items() if value is not None}


def property_source(name: str, value: str) -> str:
    if not value:
        return f"{name};"
    if name in STRINGS:
        return f'{name} = "{value}";'
    if name.endswith("gpios"):
        value = " ".join(f"&gpio {line} 0" for line in value.split())
    return f"{name} = <{value}>;"


def source_of(node: Properties) -> str:
    return " ".join(property_source(*item) for item in node.items())


def node_source(changes: Changes) -> str:
    return "lcd { %s };" % source_of(changed(DEFAULTS[GPIO], changes))


def i2c_node_source(changes: Changes) -> str:
    node = changed({**BOARD_DEFAULTS, "reg": "0x27"}, changes)
    return "i2c { #address-cells = <1>; #size-cells = <0>; lcd@27 { %s }; };" % source_of(node)


def compile_board(name: str, node: str) -> Path:
    tree = WORK / (re.sub(r"\W", "-", name) + ".dtb")
    source = BOARD % re.sub("#include .*", "", node).replace("GPIO_ACTIVE_HIGH", "0")
    subprocess.run(["dtc", "-q", "-o", tree], input=source, text=True, check=True)
    return tree


def check_binding() -> None:
    report("dt-schema accepts the bindings",
           run("dt-doc-validate", "-u", BINDINGS, *BINDING_FILES).splitlines())
    subprocess.run(["dt-mk-schema", "-j", "-o", SCHEMA, BINDINGS], check=True)

    manual = (TOP / "docs/overlays.md").read_text()
    nodes = {name: node_source(changes) for name, changes in GOOD.items()}
    nodes |= {name: i2c_node_source(changes) for name, changes in GOOD_BOARDS.items()}
    nodes |= {f"the example of {binding.stem}": example for binding in BINDING_FILES
              for example in yaml.safe_load(binding.read_text()).get("examples", [])}
    nodes["the manual's example"], = re.findall(r"```dts\n(.*?)```", manual, re.DOTALL)
    good = {name: compile_board(name, node) for name, node in nodes.items()}
    bad = {name: compile_board(name, node_source(changes)) for name, (_, changes) in BAD.items()}
    bad |= {name: compile_board(name, i2c_node_source(changes))
            for name, (_, changes) in BAD_BOARDS.items()}
    complaints = validate([*good.values(), *bad.values()])

    for name, tree in good.items():
        report(f"the binding accepts {name}", complaints[tree])
    for name, tree in bad.items():
        said = "\n".join(complaints[tree]).replace(str(tree), "")
        culprit, _ = (BAD | BAD_BOARDS)[name]
        report(f"the binding refuses {name}",
               [] if culprit in said else [f"no complaint about {culprit}", said])


def check_parameter_lists() -> None:
    manual = (TOP / "docs/overlays.md").read_text()
    table = manual[manual.index("| parameter |"):].split("\n\n")[0]
    rows = [line.split("|")[1:5] for line in table.splitlines()]
    for column, overlay in enumerate((GPIO, I2C, SPI), 1):
        offered = set(Tree(WORK / f"{overlay}.dtbo").raw("/__overrides__")) - {"phandle"}
        documented = {name for row in rows if row[column].strip() != "–"
                      for name in re.findall("`(.*?)`", row[0])}
        tested = {parameter.split("=")[0] for config in CONFIGS for panel in config
                  if panel.overlay == overlay for parameter in panel.parameters.split(",")}
        report(f"the manual lists exactly the parameters of {overlay}",
               sorted(offered ^ documented))
        report(f"each parameter of {overlay} has a test case", sorted(offered - tested))


def pins(node: Properties, *names: str) -> list[int]:
    return [int(line.rstrip("n")) for name in names for line in node.get(name, "").split()]


def wrong_claims(tree: Tree, path: str, node: Properties) -> list[str]:
    """A node must claim just its own pins, and each once: pinctrl never frees a second claim."""
    claims = sorted([(pin, INPUT) for pin in pins(node, "gpios", "rs-gpios", DATA, RESET)] +
                    [(pin, OUTPUT) for pin in pins(node, ENABLE, "rw-gpios", BACKLIGHT)])
    pulls = {(pin, PULL_DOWN) for pin in pins(node, ENABLE if DATA in node else "rs-gpios")}
    claimed = tree.pin_settings(path, "brcm,function")
    pulled = set(tree.pin_settings(path, "brcm,pull"))
    if (claimed, pulled) == (claims, pulls):
        return []
    return [f"{path} claims {claimed} and pulls {pulled}, not {claims} and {pulls}"]


def node_of(panel: Panel) -> Properties:
    """What the panel's dtoverlay line should give."""
    on_board = {**BOARD_DEFAULTS, "reg": str(panel.address)}
    node = changed(on_board if panel.direct else DEFAULTS[panel.overlay], panel.changes)
    return {**node, "lcdterm,number": panel.name.removeprefix("lcd")}


def check_attach() -> None:
    """Each parameter has a case, so a new one fails here until lcdctl knows it."""
    panels = [panel for config in CONFIGS for panel in config]
    report(f"lcdctl attach reads {len(panels)} lines as the overlays do, or refuses them by name",
           [fault for panel in panels for fault in
            attach_faults(panel, node_of(panel), run(WORK / "describe-line", str(panel)))])


def differences(tree: Tree, panel: Panel) -> list[str]:
    """How the tree departs from what the panel's dtoverlay line should give."""
    chip = header = tree.label("gpio")
    expected: dict[str, Properties] = {}
    faults = []
    path = own = f"/{panel.name}"
    if panel.overlay == I2C:
        chip = f"{tree.label(panel.bus)}/gpio@{panel.address:x}"
        board = f"{tree.label(panel.bus)}/lcd@{panel.address:x}"
        faults += [f"there is {other} too" for other in ([chip, own] if panel.direct else [board])
                   if tree.has(other)]
    if panel.direct:
        path = board
    elif panel.overlay == SPI:
        select = node_of(panel)["reg"]
        path = f"{tree.label('spi0')}/lcd@{select}"
        if tree.string(tree.label(f"spidev{select}"), "status") != "disabled":
            faults.append("spidev still has the chip select")
    elif panel.overlay == I2C:
        expected[chip] = {"compatible": "nxp,pcf8574", "reg": str(panel.address),
                          "gpio-controller": "", "#gpio-cells": "2"}
    expected[path] = node_of(panel)
    if panel.pwm_line:
        expected[f"{own}-pwm"] = {"compatible": "pwm-gpio", "gpios": panel.pwm_line,
                                  "#pwm-cells": "3"}
        expected[f"{own}-backlight"] = {
            "compatible": "pwm-backlight", "pwms": f"{own}-pwm 0 4000000 0",
            "brightness-levels": "0 100", "num-interpolated-steps": "100",
            "default-brightness-level": "100"}

    for node, properties in expected.items():
        found = tree.properties(node, chip if node == path else header)
        if found != properties:
            faults.append(f"{node} is {found}, not {properties}")
        on_expander = node == path and chip != header
        faults += wrong_claims(tree, node,
                               {RESET: properties.get(RESET, "")} if on_expander else properties)
    bus = {I2C: panel.bus, SPI: "spi0"}.get(panel.overlay)
    if bus and tree.string(tree.label(bus), "status") != "okay":
        faults.append(f"{bus} is disabled")
    return faults


def apply(tool: str, base: Path, config: list[Panel], result: Path) -> list[str]:
    """Apply the overlays one after another, and say what is wrong with the result."""
    board = Tree(base)
    shutil.copy(base, result)
    for panel in config:
        overlay = WORK / f"{panel.overlay}.dtbo"
        parameters = [parameter.format(i2c0=board.label("i2c0"))
                      for parameter in panel.parameters.split(",") if parameter]
        if tool == "dtmerge":
            output = run(tool, result, result, overlay, *parameters)
        elif tool == "dtoverlay":
            # A dry run leaves what the tool would hand to a running kernel.
            output = (run("env", "-C", WORK, tool, "-D", "-d", WORK, overlay, *parameters) or
                      run("fdtoverlay", "-i", result, "-o", result, WORK / "dry_run.dtbo"))
        else:
            output = run(tool, "-i", result, "-o", result, overlay)
        if output:
            return [output]

    tree = Tree(result)
    faults = [fault for panel in config for fault in differences(tree, panel)]
    if tree.raw("/aliases") != board.raw("/aliases"):
        faults.append("/aliases has changed, which leaks memory at run time")
    # dt-schema 2022 dies of what Raspberry Pi's own trees have in these nodes.
    run("fdtput", "-r", result, "/aliases", "/__overrides__")
    return faults


def check_overlays(tool: str, configs: list[list[Panel]], bases: list[Path]) -> None:
    results = {(number, base): WORK / f"{tool}-{number}-{base.name}"
               for number in range(len(configs)) for base in bases}
    faults = {(number, base): apply(tool, base, configs[number], result)
              for (number, base), result in results.items()}
    complaints = validate(list(results.values()))
    for number, config in enumerate(configs):
        report(f"{tool} makes valid nodes of {' and '.join(map(str, config))}",
               [f"{base.name}: {fault}" for base in bases
                for fault in faults[number, base] + complaints[results[number, base]]])


def with_spi0(base: Path) -> Path:
    if Tree(base).label("spidev0"):
        return base
    overlay, result = WORK / "spi0.dtbo", WORK / base.name
    subprocess.run(["dtc", "-q", "-@", "-o", overlay], input=SPI0, text=True, check=True)
    subprocess.run(["fdtoverlay", "-i", base, "-o", result, overlay], check=True)
    return result


def main() -> None:
    bases = [with_spi0(Path(name)) for name in sys.argv[2:]]
    print("# boards:", *(base.stem for base in bases))
    check_binding()
    check_parameter_lists()
    check_attach()
    check_overlays("fdtoverlay", [[Panel(GPIO)], [Panel(I2C, direct=True)], [Panel(SPI)]], bases)
    for tool, boards in ("dtmerge", bases), ("dtoverlay", bases[:1]):
        if shutil.which(tool):
            check_overlays(tool, CONFIGS, boards)
        else:
            print(f"ok the parameters work with {tool} # SKIP Raspberry Pi's {tool} is not on PATH")
    sys.exit(failed)


if __name__ == "__main__":
    main()
