# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character display with a Sitronix ST7032 or WiseChip US2066 on I2C

maintainers:
  - The lcdterm maintainers <maintainers@lcdterm.example>

description:
  Both add instructions to those of the Hitachi HD44780, and have an I2C
  interface of their own. The ST7032 drives an LCD, and makes its voltage. The
  US2066, also sold as the SSD1311, drives an OLED.

properties:
  compatible:
    enum:
      - sitronix,st7032
      - wisechip,us2066

  reg:
    maxItems: 1

  lcdterm,ignore-nak:
    description:
      The module's acknowledge is too weak for the bus's pull-up resistors. The
      adapter must be able to go on without one.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: lcdterm-panel.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <8>;
            display-height-chars = <2>;
            lcdterm,contrast = <40>;
        };
    };
