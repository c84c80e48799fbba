# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdterm-panel.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of HD44780-compatible character LCDs

maintainers:
  - The lcdterm maintainers <maintainers@lcdterm.example>

description:
  What describes such a panel, whatever its bus.

properties:
  backlight-gpios:
    description: Switches the backlight on.
    maxItems: 1

  backlight:
    description: A backlight device, for one that can be dimmed.
    $ref: /schemas/types.yaml#/definitions/phandle

  reset-gpios:
    description: The controller's reset pin, which is active low.
    maxItems: 1

  vdd-supply:
    description: The logic supply.

  display-width-chars:
    description: Columns on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Rows on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      On a single controller, how far behind rows 1 and 2 the rows 3 and 4 start
      in its memory. The default is display-width-chars.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 40

  lcdterm,backlight:
    description: Whether the backlight is on at first.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    default: 1

  lcdterm,backlight-timeout-ms:
    description: How long the backlight stays on by itself. 0 is for ever.
    maximum: 2147483647
    default: 0

  lcdterm,cgram-slots:
    description: How many glyphs the module's wiring leaves to the host.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 6, 8]
    default: 8

  lcdterm,contrast:
    description:
      The contrast at first, or an OLED's brightness. 50 is the setting that the
      module's maker gives.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100
    default: 50

  lcdterm,controller:
    description: The controller on a parallel bus. st7066u stands for the HD44780 too.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [ks0073, st7036, st7066u, us2066, ws0010]
    default: st7066u

  lcdterm,five-volts:
    description:
      The logic supply is 5 V, not 3.3 V. Without this, a Sitronix controller
      runs its booster, which 5 V can damage, and a US2066 stays dark.
    type: boolean

  lcdterm,halt-backlight:
    description: With 0, the backlight goes off at power-off, halt and reboot.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 1]
    default: 1

  lcdterm,halt-text:
    description:
      What the panel shows after power-off, halt and reboot, in UTF-8 and with a
      line for each row. Without it, the last text stays.
    $ref: /schemas/types.yaml#/definitions/string

  lcdterm,scroll-step-ms:
    description:
      The time between the steps of a row that is too long and so scrolls. With
      0, such a row is cut.
    maximum: 2147483647
    default: 0

  lcdterm,sequential-segments:
    description: The OLED's columns are wired in order, not alternately.
    type: boolean

  lcdterm,greeting:
    description:
      What the panel shows until it is first written to, in UTF-8 and with a
      line for each row. If it is empty, the glass is blank.
    $ref: /schemas/types.yaml#/definitions/string

  lcdterm,number:
    description:
      Tells the panel from the system's others. It overrides an alias lcdN, and
      unlike one it works in an overlay that is applied at run time.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  sitronix,split-row:
    description:
      The panel's only row is wired as the controller's two lines, side by side,
      as on most 16x1 panels.
    type: boolean

  sitronix,character-rom:
    description:
      The font in the controller's mask ROM, which is the suffix of its part
      number. a00 is Hitachi's name for 0a. A US2066 or WS0010 has all of its
      fonts, and this chooses one; ws0010-w1 and ws0010-w2 need eight data lines.
      The default is the first that is listed for the controller below.
    $ref: /schemas/types.yaml#/definitions/string

  sitronix,oscillator-hz:
    description:
      The slowest that the controller's RC oscillator may run, given the board's
      resistor and supply. Execution times follow from it. The default depends on
      the controller, and is 190000 for an ST7066U.
    minimum: 50000
    maximum: 1000000

required:
  - display-width-chars
  - display-height-chars

allOf:
  - not:
      required: [backlight, backlight-gpios]

  # Each of a controller's two lines holds 40 characters.
  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40
        sitronix,split-row: false

  - if:
      properties:
        compatible:
          contains:
            enum: ['icore,aip31068', 'sitronix,st7032', 'sitronix,st7036', 'wisechip,us2066']
    then:
      properties:
        lcdterm,controller: false

  # What each controller can have.
  - if:
      not:
        properties:
          compatible:
            contains:
              enum: ['sitronix,st7032', 'sitronix,st7036', 'wisechip,us2066']
      properties:
        lcdterm,controller:
          const: st7066u
    then:
      properties:
        sitronix,character-rom:
          enum: [0a, 0b, 0t, a00, a02]
        lcdterm,contrast: false
        lcdterm,cgram-slots: false
        lcdterm,sequential-segments: false
        reset-gpios: false

  - if:
      properties:
        compatible:
          contains:
            enum: ['sitronix,st7032']
    then:
      properties:
        display-width-chars:
          maximum: 16
        display-height-chars:
          maximum: 2
        sitronix,character-rom:
          enum: [st7032]
        lcdterm,sequential-segments: false

  - if:
      anyOf:
        - required: ['lcdterm,controller']
          properties:
            lcdterm,controller:
              enum: [st7036]
        - properties:
            compatible:
              contains:
                enum: ['sitronix,st7036']
    then:
      properties:
        display-width-chars:
          maximum: 20
        display-height-chars:
          maximum: 3
        sitronix,character-rom:
          enum: [st7036]
        lcdterm,sequential-segments: false
      if:
        properties:
          display-height-chars:
            minimum: 3
      then:
        properties:
          display-width-chars:
            maximum: 16

  - if:
      anyOf:
        - required: ['lcdterm,controller']
          properties:
            lcdterm,controller:
              enum: [us2066]
        - properties:
            compatible:
              contains:
                enum: ['wisechip,us2066']
    then:
      properties:
        display-width-chars:
          maximum: 20
        display-height-chars:
          maximum: 4
        sitronix,character-rom:
          enum: [us2066-a, us2066-b, us2066-c]
        lcdterm,cgram-slots: false

  - if:
      required: ['lcdterm,controller']
      properties:
        lcdterm,controller:
          enum: [ws0010]
    then:
      properties:
        sitronix,character-rom:
          enum: [ws0010-jp, ws0010-ru, ws0010-w1, ws0010-w2]
        lcdterm,contrast: false
        lcdterm,cgram-slots: false
        lcdterm,sequential-segments: false
        reset-gpios: false

  - if:
      required: ['lcdterm,controller']
      properties:
        lcdterm,controller:
          enum: [ks0073]
    then:
      properties:
        display-width-chars:
          maximum: 40
        display-height-chars:
          maximum: 4
        sitronix,character-rom:
          enum: [ks0073]
        lcdterm,contrast: false
        lcdterm,cgram-slots: false
        lcdterm,sequential-segments: false
      if:
        properties:
          display-height-chars:
            minimum: 3
      then:
        properties:
          display-width-chars:
            maximum: 20

additionalProperties: true
