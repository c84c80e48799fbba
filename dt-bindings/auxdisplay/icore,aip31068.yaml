# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD with an i-Core AiP31068 controller

maintainers:
  - The lcdterm maintainers <maintainers@lcdterm.example>

description:
  The AiP31068 has the instruction set of the Hitachi HD44780, and an I2C
  interface of its own. Many modules add a second chip for the backlight.

properties:
  compatible:
    const: icore,aip31068

  reg:
    maxItems: 1

  lcdterm,ignore-nak:
    description:
      The module's acknowledge is too weak for the bus's pull-up resistors. The
      adapter must be able to go on without one.
    type: boolean

  lcdterm,light:
    description:
      The module, which decides the backlight's chip and its address on the same
      bus. Where this is absent, there is no such chip.
    $ref: /schemas/types.yaml#/definitions/string
    enum:
      - dfrobot-v1     # 0x60
      - dfrobot-v1.1   # 0x6b, one colour
      - dfrobot-v2     # 0x2d
      - grove-v4       # 0x62
      - grove-v5       # 0x30
      - waveshare      # 0x6b, one colour
      - waveshare-rgb  # 0x60

required:
  - compatible
  - reg

allOf:
  - $ref: lcdterm-panel.yaml#

  # There is one controller.
  - if:
      properties:
        display-height-chars:
          minimum: 3
    then:
      properties:
        display-width-chars:
          maximum: 20

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            lcdterm,light = "grove-v5";
        };
    };
