<?xml version="1.0" encoding="UTF-8"?>
<cookbook>
  <recipe xml:id="LentilSoup">
    <title>Red lentil and lemon soup</title>
    <ingredient name="Red lentils" quantity="250" unit="grams"/>
    <ingredient name="Onion" quantity="1" unit="pieces"/>
    <ingredient name="Cumin" quantity="2" unit="teaspoons"/>
    <ingredient name="Olive oil" quantity="30" unit="milliliters"/>
    <ingredient name="Vegetable stock" quantity="1200" unit="milliliters"/>
    <ingredient name="Lemon juice" quantity="45" unit="milliliters"/>
    <time quantity="35" unit="minutes"/>
    <method>
      <step>Soften the chopped onion in the oil, then stir in the cumin.</step>
      <step>Add the lentils and the stock, and simmer until the lentils fall apart.</step>
      <step>Blend half of the soup, and sharpen it with the lemon juice.</step>
    </method>
  </recipe>
  <recipe xml:id="HerbOmelette">
    <title>Herb omelette</title>
    <ingredient name="Eggs" quantity="3" unit="pieces"/>
    <ingredient name="Milk" quantity="20" unit="milliliters"/>
    <ingredient name="Butter" quantity="10" unit="grams"/>
    <ingredient name="Chives" quantity="1" unit="tablespoons"/>
    <time quantity="8" unit="minutes"/>
    <method>
      <step>Beat the eggs with the milk and the chives.</step>
      <step>Pour them into foaming butter, and draw the edges in as they set.</step>
      <step>Fold while the middle is still soft.</step>
    </method>
  </recipe>
  <recipe xml:id="RowanJelly">
    <title>Rowan and apple jelly</title>
    <ingredient name="Rowan berries" quantity="1000" unit="grams"/>
    <ingredient name="Cooking apples" quantity="700" unit="grams"/>
    <ingredient name="Water" quantity="900" unit="milliliters"/>
    <ingredient name="Sugar" quantity="750" unit="grams"/>
    <time quantity="3" unit="hours"/>
    <method>
      <step>Simmer the berries and the chopped apples in the water until they are pulp. Raw berries are not for eating.</step>
      <step>Let the pulp drip through a cloth for two hours.</step>
      <step>Boil the juice with the sugar until a drop wrinkles on a cold plate.</step>
    </method>
  </recipe>
  <recipe xml:id="OatPancakes">
    <title>Oat pancakes</title>
    <ingredient name="Rolled oats" quantity="120" unit="grams"/>
    <ingredient name="Buttermilk" quantity="250" unit="milliliters"/>
    <ingredient name="Eggs" quantity="1" unit="pieces"/>
    <ingredient name="Baking soda" quantity="1/2" unit="teaspoons"/>
    <time quantity="25" unit="minutes"/>
    <method>
      <step>Soak the oats in the buttermilk for ten minutes.</step>
      <step>Beat in the egg and the soda.</step>
      <step>Fry by the spoonful, turning each when its bubbles stay open.</step>
    </method>
  </recipe>
  <recipe xml:id="RoastRoots">
    <title>Roast roots with mustard</title>
    <ingredient name="Carrots" quantity="400" unit="grams"/>
    <ingredient name="Parsnips" quantity="400" unit="grams"/>
    <ingredient name="Rapeseed oil" quantity="40" unit="milliliters"/>
    <ingredient name="Mustard" quantity="2" unit="tablespoons"/>
    <time quantity="1" unit="hours"/>
    <method>
      <step>Cut the roots into long wedges, and toss them in the oil.</step>
      <step>Roast at 200 °C until their tips are dark.</step>
      <step>Stir in the mustard while they are hot.</step>
    </method>
  </recipe>
  <recipe xml:id="CucumberSalad">
    <title>Smashed cucumber salad</title>
    <ingredient name="Cucumbers" quantity="2" unit="pieces"/>
    <ingredient name="Rice vinegar" quantity="30" unit="milliliters"/>
    <ingredient name="Soy sauce" quantity="15" unit="milliliters"/>
    <ingredient name="Sesame seeds" quantity="1" unit="tablespoons"/>
    <time quantity="15" unit="minutes"/>
    <method>
      <step>Crack the cucumbers with a rolling pin, salt them and let them drain.</step>
      <step>Dress them with the vinegar and the soy sauce, and scatter the seeds on top.</step>
    </method>
  </recipe>
</cookbook>
