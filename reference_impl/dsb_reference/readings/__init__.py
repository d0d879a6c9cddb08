"""What other services may give, and which rule speaks then: the `Reading`s and `Narrower`s of the templates.

Nothing here changes a reply of the reference. Explanations and the kit's judge read it.
"""
