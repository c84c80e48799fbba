# SPDX-License-Identifier: GPL-2.0
"""What the overlays must produce, and what the binding must accept and refuse."""

from dataclasses import dataclass, field, replace

from tree import Properties

# Changes to a node; None removes a property.
Changes = dict[str, str | None]

WIDTH, HEIGHT = "display-width-chars", "display-height-chars"
DATA, ENABLE, BACKLIGHT = "data-gpios", "enable-gpios", "backlight-gpios"
GPIO, I2C, SPI = "lcdterm", "lcdterm-i2c", "lcdterm-spi"
PCF8574, MCP23008 = "lcdterm,pcf8574-backpack", "lcdterm,mcp23008-backpack"
PLATE, AIP31068 = "adafruit,lcd-pi-plate", "icore,aip31068"
ST7032, ST7036, US2066 = "sitronix,st7032", "sitronix,st7036", "wisechip,us2066"
CONTROLLER, CONTRAST, ROM = "lcdterm,controller", "lcdterm,contrast", "sitronix,character-rom"
FIVE_VOLTS, SEGMENTS = "lcdterm,five-volts", "lcdterm,sequential-segments"
RESET, SLOTS, IGNORE_NAK = "reset-gpios", "lcdterm,cgram-slots", "lcdterm,ignore-nak"
SPI_CLOCK = {"spi-max-frequency": "1000000"}
LIGHT, ACTIVE_LOW = "lcdterm,light", "lcdterm,backlight-active-low"
SINGLE_BYTE, KEYS = "lcdterm,single-byte-messages", "linux,keycodes"
LIGHTS = "grove-v4 grove-v5 waveshare waveshare-rgb dfrobot-v1 dfrobot-v1.1 dfrobot-v2".split()

# The node on the I2C bus, less its address.
BOARD_DEFAULTS: Properties = {"compatible": PCF8574, WIDTH: "16", HEIGHT: "2"}

# The nodes on GPIOs: the same as Raspberry Pi's hd44780-lcd and hd44780-i2c-lcd.
DEFAULTS: dict[str, Properties] = {
    GPIO: {"compatible": "sitronix,st7066u", WIDTH: "16", HEIGHT: "2",
           "rs-gpios": "20", ENABLE: "21", DATA: "6 13 19 26"},
    I2C: {"compatible": "sitronix,st7066u", WIDTH: "16", HEIGHT: "2",
          "rs-gpios": "0", "rw-gpios": "1", ENABLE: "2", BACKLIGHT: "3", DATA: "4 5 6 7"},
    SPI: {"compatible": ST7036, WIDTH: "16", HEIGHT: "2", "reg": "0", "rs-gpios": "25",
          **SPI_CLOCK},
}


@dataclass
class Panel:
    """A dtoverlay line, and how its result differs from the overlay's defaults."""

    overlay: str
    parameters: str = ""
    changes: Changes = field(default_factory=dict)
    name: str = "lcd0"
    pwm_line: str = ""
    bus: str = "i2c1"
    address: int = 0x27
    direct: bool = False

    def __str__(self) -> str:
        return f"{self.overlay},{self.parameters}".rstrip(",")


TUNED = "contrast=0,five_volts,cgram_slots=6"
TUNING: Changes = {CONTRAST: "0", FIVE_VOLTS: "", SLOTS: "6"}


def size(width: int, height: int) -> Changes:
    return {WIDTH: str(width), HEIGHT: str(height)}


def wired(**pins: int) -> Changes:
    return {f"lcdterm,{line}-pin": str(pin) for line, pin in pins.items()}


def board(parameters: str = "", changes: Changes | None = None, address: int = 0x27) -> Panel:
    return Panel(I2C, parameters, changes or {}, address=address, direct=True)


def via_gpio(panel: Panel) -> list[Panel]:
    """The line with via_gpio before it, and after."""
    return [replace(panel, parameters=parameters.strip(","))
            for parameters in (f"via_gpio,{panel.parameters}", f"{panel.parameters},via_gpio")]


def parallel_cases(overlay: str) -> list[Panel]:
    return [
        *common_cases(overlay),
        Panel(overlay, "display_width=20,display_height=4", size(20, 4)),
        Panel(overlay, "display_height=4,buffer_width=20",
              {HEIGHT: "4", "internal-buffer-width": "20"}),
        Panel(overlay, "split_row=off,read_enable=off"),
        Panel(overlay, "rom=0t", {ROM: "0t"}),
        Panel(overlay, "controller=ws0010,rom=ws0010-ru", {CONTROLLER: "ws0010", ROM: "ws0010-ru"}),
        Panel(overlay, "controller=us2066,sequential_segments,pin_reset=17",
              {CONTROLLER: "us2066", SEGMENTS: "", RESET: "17n"}),
        Panel(overlay, f"controller=st7036,{TUNED}", {CONTROLLER: "st7036", **TUNING}),
    ]


def common_cases(overlay: str) -> list[Panel]:
    return [
        Panel(overlay),
        Panel(overlay, "display_height=1,split_row", {HEIGHT: "1", "sitronix,split-row": ""}),
        Panel(overlay, "greeting=Hello", {"lcdterm,greeting": "Hello"}),
        Panel(overlay, "oscillator_hz=150000", {"sitronix,oscillator-hz": "150000"}),
        Panel(overlay, "backlight=0,backlight_timeout_ms=30000,scroll_step_ms=300,halt_backlight=0",
              {"lcdterm,backlight": "0", "lcdterm,backlight-timeout-ms": "30000",
               "lcdterm,scroll-step-ms": "300", "lcdterm,halt-backlight": "0"}),
        Panel(overlay, "backlight,halt_backlight=off",
              {"lcdterm,backlight": "1", "lcdterm,halt-backlight": "0"}),
        Panel(overlay, r"halt_text=Off\x2c so\nunplug \0435\\\x20",
              {"lcdterm,halt-text": "Off, so\nunplug #5\\ "}),
        *(Panel(overlay, f"lcd{n}", name=f"lcd{n}") for n in range(1, 8)),
    ]


def gpio_cases(overlay: str) -> list[Panel]:
    return [
        *parallel_cases(overlay),
        *light_cases(overlay),
        Panel(overlay, "pin_d4=3,pin_d5=2,pin_d6=1,pin_d7=0,pin_rs=7,pin_en=6,pin_rw=5,pin_bl=4",
              {DATA: "3 2 1 0", "rs-gpios": "7", ENABLE: "6", "rw-gpios": "5", BACKLIGHT: "4"}),
        Panel(overlay, "pin_rw=1,read_enable", {"rw-gpios": "1", "sitronix,read-enable": ""}),
    ]


def light_cases(overlay: str) -> list[Panel]:
    dimmed: Changes = {BACKLIGHT: None, "backlight": "/lcd0-backlight"}
    return [
        Panel(overlay, "bl_active_low,pin_bl=3", {BACKLIGHT: "3n"}),
        Panel(overlay, "pin_pwm=18", dimmed, pwm_line="18"),
        Panel(overlay, "pin_bl=3,pin_pwm=18,bl_active_low", dimmed, pwm_line="18n"),
        Panel(overlay, "pin_pwm=18,pin_bl=3", {BACKLIGHT: "3"}),
    ]


LARGE = "display_width=40,display_height=4"

MJKDZ = wired(db4=0, db5=1, db6=2, db7=3, enable=4, rw=5, rs=6)
MJKDZ_LIGHT: Changes = {**wired(backlight=7), ACTIVE_LOW: ""}


def dimmed_board(parameters: str, changes: Changes | None = None, line: str = "18") -> Panel:
    return replace(board(parameters, {**(changes or {}), "backlight": "/lcd0-backlight"}),
                   pwm_line=line)


BACKPACKS = [
    *(replace(panel, direct=True) for panel in parallel_cases(I2C)),
    board("via_gpio=off"),
    board("no_backlight=off"),
    board("addr=0x3f", address=0x3f),
    replace(board("i2c-path={i2c0}"), bus="i2c0"),
    board("single_byte,read_enable", {SINGLE_BYTE: "", "sitronix,read-enable": ""}),
    board("pin_d4=3,pin_d5=2,pin_d6=1,pin_d7=0,pin_rs=7,pin_en=6,pin_rw=5,pin_bl=4",
          wired(db4=3, db5=2, db6=1, db7=0, rs=7, enable=6, rw=5, backlight=4)),
    board("bl_active_low", {ACTIVE_LOW: ""}),
    board(f"{LARGE},pin_rw=3,pin_en2=1", {**size(40, 4), **wired(enable2=1)}),
    board("mjkdz,addr=0x20", {**MJKDZ, **MJKDZ_LIGHT}, 0x20),
    board("mjkdz,bl_active_low=off", {**MJKDZ, **wired(backlight=7)}),
    board(f"mjkdz,{LARGE},pin_en2=5",
          {**MJKDZ, **MJKDZ_LIGHT, **size(40, 4), **wired(enable2=5), "lcdterm,rw-pin": None}),
    board("pin_pwm=18,pin_bl=3", wired(backlight=3)),
    dimmed_board("pin_bl=3,pin_pwm=18,bl_active_low", line="18n"),
    dimmed_board("pin_pwm=18,mjkdz", MJKDZ),
    dimmed_board(f"{LARGE},pin_en2=1,pin_rw=3,pin_pwm=18",
                 {**size(40, 4), **wired(enable2=1, rw=3)}),
]

BACKPACK_ON_GPIOS = [
    *gpio_cases(I2C),
    Panel(I2C, f"{LARGE},pin_en2=1", {**size(40, 4), ENABLE: "2 1", "rw-gpios": None}),
    Panel(I2C, "addr=0x3f", address=0x3f),
    Panel(I2C, "i2c-path={i2c0}", bus="i2c0"),
    Panel(I2C, "mjkdz,addr=0x20",
          {DATA: "0 1 2 3", ENABLE: "4", "rw-gpios": "5", "rs-gpios": "6", BACKLIGHT: "7n"},
          address=0x20),
]

# Each board's parameter, its usual address and its node.
BOARDS: dict[str, tuple[int, Changes]] = {
    "mcp23008": (0x20, {"compatible": MCP23008}),
    "plate": (0x20, {"compatible": PLATE}),
    "aip31068": (0x3e, {"compatible": AIP31068}),
    "st7032": (0x3e, {"compatible": ST7032}),
    "us2066": (0x3c, {"compatible": US2066}),
    **{light.replace("-", "_").replace(".", "_"): (0x3e, {"compatible": AIP31068, LIGHT: light})
       for light in LIGHTS},
}

# Each is a config.txt.
CONFIGS: list[list[Panel]] = [[panel] for panel in [
    *gpio_cases(GPIO),
    Panel(GPIO, f"{LARGE},pin_en2=16", {**size(40, 4), ENABLE: "21 16"}),
    Panel(GPIO, f"{LARGE},pin_en=4,pin_en2=5", {**size(40, 4), ENABLE: "4 5"}),
    Panel(GPIO, f"{LARGE},pin_en2=5,pin_en=4", {**size(40, 4), ENABLE: "4 5"}),
    Panel(GPIO, "pin_d0=7", {DATA: "7 23 24 25 6 13 19 26"}),
    Panel(GPIO, "pin_d1=7", {DATA: "22 7 24 25 6 13 19 26"}),
    Panel(GPIO, "pin_d2=7", {DATA: "22 23 7 25 6 13 19 26"}),
    Panel(GPIO, "pin_d3=7", {DATA: "22 23 24 7 6 13 19 26"}),
    Panel(GPIO, "pin_d4=8,pin_d5=9,pin_d0=4,pin_d6=10,pin_d7=11", {DATA: "4 23 24 25 8 9 10 11"}),
    Panel(GPIO, f"{LARGE},pin_bl=18,pin_rw=17,pin_en2=27,pin_d3=7,pin_en=4,pin_rs=5,pin_d7=8",
          {**size(40, 4), BACKLIGHT: "18", "rw-gpios": "17", ENABLE: "4 27", "rs-gpios": "5",
           DATA: "22 23 24 7 6 13 19 8"}),
    *(line for panel in BACKPACK_ON_GPIOS for line in via_gpio(panel)),
    Panel(I2C, "no_backlight", {BACKLIGHT: None}),
    Panel(I2C, f"{LARGE},pin_en2=3,pin_rw=1,no_backlight",
          {**size(40, 4), ENABLE: "2 3", BACKLIGHT: None}),
    Panel(I2C, "no_backlight,via_gpio", {BACKLIGHT: None}),
    Panel(I2C, "no_backlight,pin_bl=3"),
    Panel(I2C, "no_backlight=off,via_gpio"),
    *BACKPACKS,
    *common_cases(SPI),
    *light_cases(SPI),
    Panel(SPI, f"display_width=20,rom=st7036,{TUNED}", {WIDTH: "20", ROM: "st7036", **TUNING}),
    Panel(SPI, "display_height=3,cs=1,pin_rs=5,pin_reset=12,pin_bl=6",
          {HEIGHT: "3", "reg": "1", "rs-gpios": "5", RESET: "12n", BACKLIGHT: "6"}),
    Panel(SPI, "cs=0"),
    board(f"st7032,ignore_nak,pin_reset=4,{TUNED}",
          {"compatible": ST7032, IGNORE_NAK: "", RESET: "4n", **TUNING}, 0x3e),
    *(board(parameters, changes, address)
      for name, (usual, changes) in BOARDS.items()
      for parameters, address in [(name, usual), (f"addr=0x21,{name}", 0x21)]),
    board("mcp23008,addr=0x22", BOARDS["mcp23008"][1], 0x22),
    board("key_up=191,plate", {"compatible": PLATE, KEYS: "28 106 108 191 105"}, 0x20),
    board("plate,key_select=0x100,key_right=257,key_down=258,key_up=259,key_left=260",
          {"compatible": PLATE, KEYS: "256 257 258 259 260"}, 0x20),
    board("grove_v4,plate", BOARDS["plate"][1], 0x20),
    board("pin_rs=7,mcp23008,pin_bl=0", {**wired(rs=7, backlight=0), "compatible": MCP23008}, 0x20),
]] + [
    [board(), replace(board("lcd1,addr=0x26", address=0x26), name="lcd1"),
     Panel(GPIO, "lcd2", name="lcd2"),
     Panel(I2C, "addr=0x25,via_gpio,lcd3", name="lcd3", address=0x25)],
    [Panel(SPI), Panel(SPI, "lcd1,cs=1,pin_rs=5", {"reg": "1", "rs-gpios": "5"}, "lcd1")],
    [board("plate", {"compatible": PLATE}, 0x20),
     replace(board("addr=0x21,mcp23008,lcd1", {"compatible": MCP23008}, 0x21), name="lcd1")],
    [Panel(GPIO, "lcd1,pin_pwm=12", {"backlight": "/lcd1-backlight"}, "lcd1", "12"),
     dimmed_board("pin_pwm=18")],
    [Panel(GPIO, "pin_bl=12", {BACKLIGHT: "12"}),
     Panel(GPIO, "pin_rs=2,pin_en=3,pin_d4=4,pin_d5=5,pin_d6=7,pin_d7=8,pin_bl=9,lcd3",
           {"rs-gpios": "2", ENABLE: "3", DATA: "4 5 7 8", BACKLIGHT: "9"}, "lcd3")],
]

TWO_ENABLES: Changes = {ENABLE: "21 16"}

# Changes to the GPIO overlay's default node.
GOOD: dict[str, Changes] = {
    **{f"a {w}x{h}": size(w, h) for w, h in [(8, 1), (80, 1), (8, 2), (40, 2), (16, 4), (20, 4)]},
    **{f"a {w}x4 with two enables": {**size(w, 4), **TWO_ENABLES} for w in (27, 40)},
    "a split 16x1": {HEIGHT: "1", "sitronix,split-row": ""},
    "a number": {"lcdterm,number": "255"},
    "a greeting": {"lcdterm,greeting": "Starting up"},
    "first settings": {"lcdterm,backlight": "0", "lcdterm,backlight-timeout-ms": "30000",
                       "lcdterm,scroll-step-ms": "300", "lcdterm,halt-text": "Off",
                       "lcdterm,halt-backlight": "0"},
    "an 8-bit bus": {DATA: "0 1 2 3 4 5 6 7"},
    "a 40x2 with a KS0073": {**size(40, 2), CONTROLLER: "ks0073", ROM: "ks0073", RESET: "5"},
    "reads": {"rw-gpios": "5", "sitronix,read-enable": ""},
    "a supply and a backlight device": {"vdd-supply": "&other", "backlight": "&other"},
    **{f"ROM {rom}": {"sitronix,character-rom": rom} for rom in "0a a00 0b 0t a02".split()},
}

# The same, after the property that the complaint must name.
BAD: dict[str, tuple[str, Changes]] = {
    **{f"a node without {name}": (name, {name: None})
       for name in (DATA, "rs-gpios", ENABLE, WIDTH, HEIGHT)},
    "three data lines": (DATA, {DATA: "1 2 3"}),
    "six data lines": (DATA, {DATA: "1 2 3 4 5 6"}),
    "three enables": (ENABLE, {**size(40, 4), ENABLE: "1 2 3"}),
    "a 40x4 with one enable": (ENABLE, size(40, 4)),
    "a 21x4 with one enable": (ENABLE, size(21, 4)),
    "a 16x2 with two enables": (ENABLE, TWO_ENABLES),
    "no columns": (WIDTH, size(0, 2)),
    "a 41x2": (WIDTH, size(41, 2)),
    "an 81x1": (WIDTH, size(81, 1)),
    "five rows": (HEIGHT, size(16, 5)),
    # Debian 13's dt-validate does not name a property that the binding sets to false.
    "a split row on two rows": ("False schema", {"sitronix,split-row": ""}),
    "reads without R/W": ("rw-gpios", {"sitronix,read-enable": ""}),
    "two backlights": (BACKLIGHT, {BACKLIGHT: "12", "backlight": "&other"}),
    "an unknown ROM": ("sitronix,character-rom", {"sitronix,character-rom": "0z"}),
    "an unknown controller": (CONTROLLER, {CONTROLLER: "st7032"}),
    "another controller's ROM": (ROM, {ROM: "us2066-a"}),
    **{f"ROM 0a on a {name}": (ROM, {CONTROLLER: name, ROM: "0a"})
       for name in ("ks0073", "st7036", "us2066", "ws0010")},
    "a 20x3 with an ST7036": (WIDTH, {**size(20, 3), CONTROLLER: "st7036"}),
    "a 24x2 with a US2066": (WIDTH, {**size(24, 2), CONTROLLER: "us2066"}),
    "a contrast on an ST7066U": ("False schema", {CONTRAST: "50"}),
    "a contrast of 101": (CONTRAST, {CONTROLLER: "us2066", CONTRAST: "101"}),
    "an oscillator in kHz": ("sitronix,oscillator-hz", {"sitronix,oscillator-hz": "270"}),
    "a 2 MHz oscillator": ("sitronix,oscillator-hz", {"sitronix,oscillator-hz": "2000000"}),
    "a backlight of 2": ("lcdterm,backlight", {"lcdterm,backlight": "2"}),
    "the number 256": ("lcdterm,number", {"lcdterm,number": "256"}),
    "a misspelt property": ("r-w-gpios", {"r-w-gpios": "5"}),
}

# Changes to the node on the I2C bus.
GOOD_BOARDS: dict[str, Changes] = {
    "a 40x4 on a backpack's usual pins": size(40, 4),
    "a 20x4 plate with a supply": {**size(20, 4), "compatible": PLATE, "vdd-supply": "&other"},
    "a plate with key codes": {"compatible": PLATE, KEYS: "256 257 258 259 260"},
    "a backpack whose light is on a GPIO": {BACKLIGHT: "12"},
}

BAD_BOARDS: dict[str, tuple[str, Changes]] = {
    **{f"{compatible} without {name}": (name, {"compatible": compatible, name: None})
       for compatible in (PCF8574, PLATE, AIP31068) for name in ("reg", WIDTH)},
    **{f"{compatible} as a 40x4": (WIDTH, size(40, 4) | {"compatible": compatible})
       for compatible in (PLATE, AIP31068)},
    **{f"{compatible} with {name}": (culprit, {"compatible": compatible, name: ""})
       for name in ("sitronix,read-enable", SINGLE_BYTE)
       for compatible, culprit in [(MCP23008, "False schema"), (PLATE, name), (AIP31068, name)]},
    "a 20x2 with an ST7032": (WIDTH, {**size(20, 2), "compatible": ST7032}),
    "an ST7032 with a controller": ("False schema", {"compatible": ST7032, CONTROLLER: "st7036"}),
    "a backpack that needs no acknowledge": (IGNORE_NAK, {IGNORE_NAK: ""}),
    "a backpack's ninth pin": ("lcdterm,db7-pin", wired(db7=8)),
    "a backpack's E2 on two rows": ("False schema", wired(enable2=1)),
    "a backpack with a light chip": (LIGHT, {LIGHT: "grove-v4"}),
    "a plate with other pins": ("lcdterm,rs-pin", {"compatible": PLATE, "lcdterm,rs-pin": "1"}),
    "a plate with four key codes": (KEYS, {"compatible": PLATE, KEYS: "1 2 3 4"}),
    "a backpack with key codes": (KEYS, {KEYS: "1 2 3 4 5"}),
    "an unknown light chip": (LIGHT, {"compatible": AIP31068, LIGHT: "grove"}),
}
