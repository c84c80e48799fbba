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
      number. a00 is Hitachi's name for 0a.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [0a, 0b, 0t, a00, a02]
    default: 0a

  sitronix,oscillator-hz:
    description:
      The slowest that the controller's RC oscillator may run, given the board's
      resistor and supply. Execution times follow from it.
    minimum: 50000
    maximum: 1000000
    default: 190000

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

additionalProperties: true
